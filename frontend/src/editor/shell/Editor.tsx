import { useLayoutEffect } from "preact/hooks";
import { ArchitectureView } from "../architecture/ArchitectureView";
import { ContractsView } from "../contracts/ContractsView";
import { focusView } from "../controls/parts";
import { ProofView } from "../proof/ProofView";
import { checker, isDrawn, isMerging, isStale, isTextOpen, place, saver, text } from "../session/state";
import { TextPane } from "../text/TextPane";
import { TypesView } from "../types/TypesView";
import { Banners, FaultyFormMark, Notice, StaleMark } from "./Banners";
import { Guide, isGuiding } from "./Guide";
import { isHelpOpen, KeyHelp } from "./keys";
import { MergeDialog } from "./MergeDialog";
import { StatusBar } from "./StatusBar";
import { TopBar } from "./TopBar";

const viewOf = { architecture: ArchitectureView, types: TypesView, contracts: ContractsView, proof: ProofView };

export function Editor() {
  const View = viewOf[place.value.view];
  const isLoaded = checker.drawn.value !== undefined;
  useLayoutEffect(() => {
    if (!text.view.hasFocus && !document.activeElement?.closest("main .view, dialog, footer")) focusView();
  }, [View, isLoaded]);
  return (
    <>
      <TopBar />
      <Banners />
      {isGuiding.value && isLoaded && <Guide />}
      <main class="workspace" data-stale={isStale.value ? "" : undefined} data-drawn={isDrawn.value ? "" : undefined}>
        {isTextOpen.value && <TextPane />}
        <div class="view">
          {isLoaded ? (
            <View />
          ) : (
            <p class="loading">
              {checker.failure.value
                ? "There is no picture until the model has been checked. You can edit its text."
                : "Checking the model…"}
            </p>
          )}
          {isStale.value && isLoaded && <StaleMark />}
          <FaultyFormMark />
          <Notice />
        </div>
      </main>
      <StatusBar />
      {isMerging.value && saver.newer.value && <MergeDialog theirs={saver.newer.value} />}
      {isHelpOpen.value && <KeyHelp />}
    </>
  );
}
