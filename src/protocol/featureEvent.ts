import { PortholeError, toWireError } from './errors';
import { toJson } from './json';
import { frameOf } from './wire';

/** Features' options and payloads are plain JSON, with JSON's own conversions. */
export function featureJson(value: unknown, subject: string): string {
  try {
    return toJson(value);
  } catch (error) {
    const { message } = toWireError(error);
    throw new PortholeError('UNSUPPORTED_VALUE', `Cannot send ${subject} as JSON: ${message}`);
  }
}

/** The frame for a feature's message, in either direction. */
export function eventFrame(featureId: string, eventId: string, payload: unknown): string {
  const subject = `the payload of "${eventId}"`;
  const fields = [toJson(featureId), toJson(eventId)];
  if (payload !== undefined) fields.push(featureJson(payload, subject));
  return frameOf('event', fields, subject);
}
