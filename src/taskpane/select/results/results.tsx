import type { ComponentChildren, JSX } from "preact";
import { attempt, CouplingError } from "../../../core/base/errors";
import { readDesignation } from "../../../core/selection/designations";
import { candidateTable, checkTable } from "../../../core/reports/selection-tables";
import { assess, type Assessment } from "../../../core/selection/assess";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { VerdictBadge } from "../../controls/verdict-badge";
import { inPaneWords, REQUIRED } from "../duty/fields";
import type { Result, Sizing } from "../duty/sizing";
import type { DutyState } from "../duty/use-duty";
import { CalculationButtons } from "../output/calculation-buttons";
import { FormulaButton } from "../output/formula-button";
import { InquiryButton } from "../output/inquiry-button";
import { CandidateList } from "./candidate-list";
import { Comparison } from "./comparison";
import { CouplingDetail } from "./coupling-detail";
import type { Navigation } from "./use-navigation";

interface ResultsProps {
  readonly duty: DutyState;
  readonly readings: Sizing["readings"];
  readonly result: Result;
  readonly navigation: Navigation;
}

/** Any coupling can be held against the duty, so one stays open while the duty changes under it. */
function assessNamed(designation: string, { candidates, duty, catalog }: Result): Assessment {
  const candidate = candidates.find(({ coupling }) => coupling.designation === designation);
  return candidate ?? assess(readDesignation(catalog, designation, duty.options.element), duty, catalog);
}

interface HeadingProps extends ResultsProps {
  readonly title: string;
  readonly lead?: string;
  readonly children?: ComponentChildren;
}

function Heading({ title, lead, children, readings, navigation }: HeadingProps): JSX.Element {
  return (
    <div class="page-heading">
      <div class="row spread">
        <Button appearance="subtle" icon="back" label="Back" onClick={navigation.back} />
        <h2 class="grow" tabIndex={-1}>
          {title}
        </h2>
        {children}
      </div>
      <p class="caption">{[lead, ...REQUIRED.map((name) => readings[name].text)].filter(Boolean).join(" · ")}</p>
    </div>
  );
}

function OpenedCoupling({ designation, ...props }: ResultsProps & { designation: string }): JSX.Element {
  const { duty, result } = props;
  const assessment = attempt(() => assessNamed(designation, result));
  if (assessment instanceof CouplingError) {
    return (
      <>
        <Heading title={designation} {...props} />
        <MessageBar intent="warning">{inPaneWords(assessment.message)}</MessageBar>
      </>
    );
  }
  const { coupling, family, verdict } = assessment;
  return (
    <>
      <Heading title={coupling.designation} lead={family.title} {...props}>
        <VerdictBadge verdict={verdict} />
      </Heading>
      <CouplingDetail assessment={assessment} duty={result.duty} />
      <div class="actions">
        <CalculationButtons designation={coupling.designation} form={duty.form} />
        <InquiryButton coupling={coupling} duty={result.duty} />
        <FormulaButton
          noun="checks"
          id="COUPLING.CHECK"
          leading={[coupling.designation]}
          duty={duty}
          result={result}
          table={(fresh) => checkTable(assessNamed(designation, fresh), fresh.duty.units)}
        />
      </div>
    </>
  );
}

export function Results(props: ResultsProps): JSX.Element {
  const { duty, result, navigation } = props;
  const { opened, open, mark } = navigation;
  if (opened !== undefined) return <OpenedCoupling designation={opened} {...props} />;

  const compared = result.candidates.filter(({ coupling }) => navigation.marked.includes(coupling.designation));
  if (navigation.isComparing) {
    const assessments = navigation.marked.map((designation) => attempt(() => assessNamed(designation, result)));
    return (
      <>
        <Heading title="Comparison" {...props} />
        <Comparison
          assessments={assessments.filter((each): each is Assessment => !(each instanceof CouplingError))}
          duty={result.duty}
          onOpen={open}
        />
      </>
    );
  }

  const marked = compared.map(({ coupling }) => coupling.designation);
  return (
    <>
      <CandidateList result={result} marked={marked} onMark={mark} onOpen={open} />
      <div class="actions">
        {marked.length > 0 && (
          <div class="row spread">
            <span class="grow caption">{marked.length > 1 ? `${marked.length} marked` : "Mark one or two more"}</span>
            <Button appearance="subtle" onClick={() => mark([])}>
              Unmark
            </Button>
            <Button disabled={marked.length < 2} data-opens="" onClick={() => navigation.compare(marked)}>
              Compare
            </Button>
          </div>
        )}
        <FormulaButton noun="formula" id="COUPLING.SELECT" duty={duty} result={result} />
        <FormulaButton
          noun="table"
          id="COUPLING.CANDIDATES"
          duty={duty}
          result={result}
          table={(fresh) => candidateTable(fresh, fresh.duty.units)}
        />
      </div>
    </>
  );
}
