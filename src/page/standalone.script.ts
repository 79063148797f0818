import { PortholeError } from '../protocol/errors';
import { withSchema } from '../protocol/withSchema';
import { connect } from './connect';

// The plain script, for pages with no bundler.
Object.assign(((window as { Porthole?: object }).Porthole ??= {}), {
  connect,
  PortholeError,
  withSchema,
});
