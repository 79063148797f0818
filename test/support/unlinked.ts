// Imported first, this leaves the app without the native filter, as Expo Go does.
import { NativeModules } from 'react-native';

delete NativeModules.PortholeFilter;
