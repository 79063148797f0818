// Importing this makes the app an Android one, whose WebViews are pages in Chromium.
import { installHosts } from './hosts/installHosts';

installHosts('android');
