/** Safari's types. `raw` is fetch, XHR, WebSocket and ping, and `document` covers frames. */
export type ResourceType =
  | 'document'
  | 'image'
  | 'style-sheet'
  | 'script'
  | 'font'
  | 'raw'
  | 'svg-document'
  | 'media'
  | 'popup'
  | 'top-document'
  | 'child-document'
  | 'fetch'
  | 'websocket'
  | 'ping'
  | 'other';

/** A third party is any site but that of the top document. */
export type LoadType = 'first-party' | 'third-party';

/** A trigger can have only one of the four conditions, which all look at the top document. */
export interface ContentRuleTrigger {
  /** A regular expression, which may match anywhere in the URL. */
  readonly urlFilter: string;
  /** @default false */
  readonly urlFilterIsCaseSensitive?: boolean;
  readonly resourceType?: readonly ResourceType[];
  readonly loadType?: readonly LoadType[];
  /** `a.com` is that host alone. `*a.com` and `*.a.com` add its subdomains. */
  readonly ifDomain?: readonly string[];
  readonly unlessDomain?: readonly string[];
  /** Regular expressions. */
  readonly ifTopUrl?: readonly string[];
  readonly unlessTopUrl?: readonly string[];
}

export interface ContentRuleAction {
  readonly type:
    'block' | 'block-cookies' | 'css-display-none' | 'ignore-previous-rules' | 'make-https';
  /** For `css-display-none`. */
  readonly selector?: string;
}

/** A rule of Safari's content-blocker format, with camelCased keys. Rules apply in order. */
export interface ContentRule {
  readonly trigger: ContentRuleTrigger;
  readonly action: ContentRuleAction;
}

/** A domain includes its subdomains. */
export interface ContentFilterPreset {
  /** Only these may be loaded from. They are exempt from `blockThirdParty`. */
  readonly allowedDomains?: readonly string[];
  readonly blockedDomains?: readonly string[];
  readonly blockedResourceTypes?: readonly ResourceType[];
  readonly blockThirdParty?: boolean;
  readonly upgradeToHttps?: boolean;
}

export interface ValidationError {
  /** Such as `rules[0].trigger.urlFilter`. */
  readonly path: string;
  readonly message: string;
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: ValidationError[];
}
