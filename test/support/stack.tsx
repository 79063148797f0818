// A React Navigation stack with no native views. Like a real one, it keeps covered screens mounted.
import {
  createNavigatorFactory,
  StackRouter,
  useNavigationBuilder,
} from '@react-navigation/native';
import { View } from 'react-native';

function Navigator(props) {
  const { state, descriptors, NavigationContent } = useNavigationBuilder(StackRouter, props);
  return (
    <NavigationContent>
      {state.routes.map(({ key }, index) => (
        <View key={key} style={{ flex: 1, display: index === state.index ? 'flex' : 'none' }}>
          {descriptors[key].render()}
        </View>
      ))}
    </NavigationContent>
  );
}

export const Stack = createNavigatorFactory(Navigator)();
