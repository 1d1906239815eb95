import type { ViewProps } from "./shell/view-props";
import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../core/base/errors";
import { Button } from "./controls/button";
import { MessageBar } from "./controls/message-bar";
import { focusTab, panelProps, Tabs } from "./controls/tabs";
import { useDutyRequests } from "./select/duty/duty-request";
import { useSizeRequests } from "./shell/size-command";
import { TaskProvider } from "./shell/tasks";
import { type View, VIEWS } from "./views";
import { WorkbookProvider } from "./shell/workbook-context";

const NAMES = VIEWS.map(({ name }) => name);

/** A fault in one view leaves the others working. */
function GuardedView({ component: Content, isActive }: View & ViewProps): JSX.Element {
  const [error, restart] = useErrorBoundary();
  if (!error) return <Content isActive={isActive} />;
  return (
    <div class="stack" role="alert">
      <MessageBar intent="error" title="This view stopped working.">
        That is a fault in the add-in; please report it. {messageOf(error)}
      </MessageBar>
      <Button onClick={restart}>Start it again</Button>
    </div>
  );
}

export function App(): JSX.Element {
  const [visits, setVisits] = useState(NAMES.slice(0, 1));
  const [active = ""] = visits;
  const show = (name: string): void => setVisits((earlier) => [...new Set([name, ...earlier])]);
  const sizeRequests = useSizeRequests();
  useLayoutEffect(() => {
    if (sizeRequests > 0) show("Select");
  }, [sizeRequests]);
  useDutyRequests(() => {
    show("Select");
    focusTab("Views", "Select");
  });
  return (
    <TaskProvider>
      <WorkbookProvider>
        <header class="top">
          <h1 class="visually-hidden">Coupling Selector</h1>
          <Tabs label="Views" names={NAMES} active={active} onChange={show} />
        </header>
        <main>
          {VIEWS.map((view) => (
            <div key={view.name} class="view" {...panelProps("Views", view.name)} hidden={view.name !== active}>
              {visits.includes(view.name) && <GuardedView {...view} isActive={view.name === active} />}
            </div>
          ))}
        </main>
      </WorkbookProvider>
    </TaskProvider>
  );
}
