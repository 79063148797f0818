import { connect, PortholeError, withSchema } from './index';

// The plain script, for pages with no bundler.
Object.assign(window, { Porthole: { connect, PortholeError, withSchema } });
