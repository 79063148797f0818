import { useState, type ReactNode } from 'react';
import { connect } from 'react-native-porthole/page';
import { useAppState } from 'react-native-porthole/page/react';
import { Link, useNavigate, useParams } from 'react-router';
import { PRODUCTS, type ShopApi, type ShopState } from '../catalogue';

export const app = connect<ShopApi, ShopState>();

export function ListPage(): ReactNode {
  const [search, setSearch] = useState('');
  const count = useAppState(app)?.cart.length ?? 0;
  const found = PRODUCTS.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return (
    <main>
      <header>
        <input
          type="search"
          placeholder="Search"
          onChange={({ target }) => setSearch(target.value)}
        />
        <Link to="/cart">Cart ({count})</Link>
      </header>
      {found.map(({ id, name, price }) => (
        <Link key={id} to={`/products/${id}`} className="card">
          {name} <span>£{price}</span>
        </Link>
      ))}
    </main>
  );
}

export function ProductPage(): ReactNode {
  const { id } = useParams();
  const navigate = useNavigate();
  const product = PRODUCTS.find((it) => it.id === id);
  if (!product) return <main>We do not sell that.</main>;
  return (
    <main>
      <h1>{product.name}</h1>
      <p>£{product.price}. Made for salt water, and polished before it ships.</p>
      <button onClick={() => app.remote.addToCart(product.id).then(() => navigate('/cart'))}>
        Add to cart
      </button>
    </main>
  );
}

/** The app shows a native screen for this route, so only a browser tab would see it. */
export function CartPage(): ReactNode {
  return <main>{useAppState(app)?.cart.join(', ') || 'Your cart is empty.'}</main>;
}
