export const ARTICLE_CSS = `
  body { margin: 20px; font: 17px/1.6 Lora, serif; }
  h1 { margin: 0; font-size: 30px; line-height: 1.2; }
  h2 { margin: 28px 0 8px; font-size: 22px; scroll-margin-top: 12px; }
  nav a { margin-right: 14px; }
  img { display: block; width: 100%; border-radius: 10px; }
  img:not([src]) { display: none; }
  summary { color: var(--accent); cursor: pointer; }`;

/** A view through a porthole, drawn here so that the example needs no network. */
function seascape(sky: string, sun: string, sea: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 170">
    <rect width="320" height="170" fill="#27485a"/>
    <clipPath id="glass"><circle cx="160" cy="85" r="62"/></clipPath>
    <g clip-path="url(#glass)">
      <rect width="320" height="170" fill="${sky}"/>
      <circle cx="180" cy="78" r="18" fill="${sun}"/>
      <path d="M90 100q18-12 35 0t35 0t35 0t35 0v60H90z" fill="${sea}"/>
    </g>
    <circle cx="160" cy="85" r="67" fill="none" stroke="#d2a74f" stroke-width="11"/>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export const ARTICLE = `
<h1 id="start">Why portholes are round</h1>
<p><i>The font is the app's, and the pictures come late on purpose. The view makes room.</i></p>
<nav><a href="#corners">Corners</a><a href="#storms">Storms</a><a href="#name">The name</a></nav>
<p><img alt="The sea by day" data-src="${seascape('#bfe6f5', '#fff3b0', '#1584a3')}"></p>
<h2 id="corners">No corners</h2>
<p>A hull bends with every wave. Cut a square hole in it, and the strain crowds into the four
corners, where cracks begin. A circle gives the strain nowhere to gather.</p>
<details><summary>And aircraft?</summary>
<p>The same holds for a cabin under pressure, which is why its windows are rounded too.</p></details>
<h2 id="storms">Heavy weather</h2>
<p>Behind the glass hangs a metal lid, the <b>deadlight</b>. When the sea gets up, it is swung shut
and screwed down, and the cabin goes dark.</p>
<p><img alt="The sea by night" data-src="${seascape('#101c3d', '#e9ecf5', '#1d3a63')}"></p>
<h2 id="name">The name</h2>
<p>It has nothing to do with the port side. A port was a door, and the first ones in a ship's side
were for cargo and guns. Light and air came later.</p>
<p><a href="#start">Back to the start</a></p>
<script>
  document.querySelectorAll('img').forEach((image, index) => {
    setTimeout(() => (image.src = image.dataset.src), 800 * (index + 1));
  });
</script>`;
