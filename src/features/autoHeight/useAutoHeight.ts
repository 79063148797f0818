import { useEffect, useRef, useState } from 'react';
import type { WebViewProps } from 'react-native-webview';
import script from '../../generated/autoHeight';
import glanceScript from '../../generated/glance';
import { PortholeError } from '../../protocol/errors';
import type { BuiltIn } from '../../shell/features/BuiltIn';
import { FeatureBuilder } from '../../shell/features/FeatureBuilder';
import { useDerived } from '../../shell/hooks/useDerived';
import { report, type ErrorListener } from '../../shell/report';
import { shallowEqual } from '../../shell/shallowEqual';
import { isSameSource, type Source } from '../../shell/view/source';
import { fittedProps } from './fittedProps';
import { nameOf, recall, remember } from './heightCache';
import { isPlainPage } from './isPlainPage';
import { readOptions, type AutoHeightOptions } from './options';
import { IDENTIFIER, type Bounds, type Measurement } from './types';
import { useScreen } from './useScreen';

export interface AutoHeightProps {
  /**
   * Gives the view the height of its page, and follows each change.
   * @default false
   */
  autoHeight?: boolean | AutoHeightOptions;
  /** With `autoHeight`: called with the view's height once it is measured, and on each change. */
  onHeightChange?: (height: number) => void;
}

const AutoHeightFeature = new FeatureBuilder<Bounds>({ identifier: IDENTIFIER, script })
  .withShellHandler('onMeasure')
  .build();

const LOOP_MESSAGE =
  'The page grows with its view, so autoHeight stopped and left it to scroll. A script sizes it ' +
  "by innerHeight, or another origin's style sheet uses vh: give that <link> a crossorigin attribute.";

export function useAutoHeight(
  props: WebViewProps,
  { autoHeight, onHeightChange }: AutoHeightProps,
  onError: ErrorListener | undefined,
): { builtIns: BuiltIn[]; props: WebViewProps } {
  const options = autoHeight ? readOptions(autoHeight) : undefined;
  const { initialHeight = 0, minHeight = 0, maxHeight = Infinity } = options ?? {};
  const screen = useScreen(!!options);
  const bounds: Bounds = { screenHeight: screen.height };
  if (maxHeight < Infinity) bounds.maxHeight = maxHeight;
  // Later bounds reach the page as state, since new options would start the feature again.
  const [feature] = useState(() => new AutoHeightFeature(bounds));

  const { name, glance } = useDerived(options && props.source, isSameSource, (source: Source) => ({
    name: nameOf(source),
    glance: isPlainPage(source) ? glanceScript : undefined,
  }));
  const key = `${name}@${screen.width}`;
  const [latest, setLatest] = useState<Measurement & { key: string }>();
  // A page that has not been seen keeps the height of the last, which is closer than none.
  const known = (latest?.key === key ? undefined : recall(key)) ?? latest?.height;
  const height = Math.min(Math.max(known ?? (initialHeight || 1), minHeight), maxHeight);

  const announced = useRef<number>(undefined);
  useEffect(() => {
    if (!options || !latest || height === announced.current) return;
    announced.current = height;
    onHeightChange?.(height);
  });

  const looping = useRef(false);
  function onMeasure(payload: unknown): void {
    // Any page can send this.
    const { height, looped } = Object(payload) as Partial<Measurement>;
    if (typeof height !== 'number' || !(height >= 0 && height < Infinity)) return;
    const measurement = { key, height: Math.ceil(height), looped: looped === true };
    remember(key, measurement.height);
    setLatest((before) => (shallowEqual(before, measurement) ? before : measurement));
    if (looped && !looping.current) report(new PortholeError('HEIGHT_LOOP', LOOP_MESSAGE), onError);
    looping.current = measurement.looped;
  }

  if (!options) return { builtIns: [], props };
  return {
    builtIns: [
      {
        prop: 'autoHeight',
        remedy: 'reportHeight({ appOrigin })',
        feature,
        handlers: { onMeasure },
        early: true,
        previews: true,
        glance,
        state: bounds,
      },
    ],
    props: fittedProps(props, height, (known ?? 0) > maxHeight || !!latest?.looped),
  };
}
