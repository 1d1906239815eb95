import type { FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../core/base/errors";
import { Button } from "../controls/button";
import { MessageBar } from "../controls/message-bar";
import { loaded } from "./loading";

/** A view whose code is fetched when it is first shown. */
export function lazyView<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  return function LazyView(props: Props): JSX.Element {
    const [{ Content, failure }, setState] = useState<{ Content?: FunctionComponent<Props>; failure?: string }>({});
    const start = (): void => {
      setState({});
      loaded(load()).then(
        (component) => setState({ Content: component }),
        (error: unknown) => setState({ failure: messageOf(error) }),
      );
    };
    useEffect(start, []);

    if (Content) return <Content {...props} />;
    if (failure === undefined) {
      return (
        <p class="loading" role="status">
          Loading…
        </p>
      );
    }
    return (
      <div class="stack" role="alert">
        <MessageBar intent="error">{failure}</MessageBar>
        <Button onClick={start}>Try again</Button>
      </div>
    );
  };
}
