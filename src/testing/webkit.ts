// Importing this makes the app an iOS one, whose WebViews are pages in WebKitGTK.
import { installHosts } from './hosts/installHosts';

installHosts('ios');
