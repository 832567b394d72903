package org.sirsim.viewer.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.sirsim.scenario.internal.CheckedScenario;

/** The scenario as the edits so far have left it, and the way back. Only the thread that checks the edits touches it. */
final class UndoHistory {
    private static final int MOST_UNDOS = 30;

    /** A scenario, and the same with no "what if". Where it has none, the two have the same interventions. */
    record Version(CheckedScenario scenario, CheckedScenario baseline) {
        boolean hasWhatIfs() {
            return !WhatIfs.areNone(scenario, baseline);
        }
    }

    /** What the window is told after an edit, an undo or a redo. */
    record Outcome(Version version, Session.Edit change, boolean canUndo, boolean canRedo) {}

    private record Step(Version before, Version after, Session.Edit change, String subject) {}

    private final Deque<Step> undos = new ArrayDeque<>();
    private final Deque<Step> redos = new ArrayDeque<>();
    private Version latest;

    UndoHistory(CheckedScenario first) {
        latest = new Version(first, first);
    }

    CheckedScenario scenario() {
        return latest.scenario();
    }

    /** Takes the result of an edit. Those in a row with the same subject, unless that is empty, are undone together. */
    Outcome add(CheckedScenario made, Session.Edit change, String subject) {
        Version before = latest;
        latest = versionOf(made, change);
        boolean continues = !subject.isEmpty()
                && !undos.isEmpty()
                && undos.getLast().subject().equals(subject);
        undos.addLast(new Step(continues ? undos.removeLast().before() : before, latest, change, subject));
        redos.clear();
        while (undos.size() > (change == Session.Edit.OPENED ? 0 : MOST_UNDOS)) {
            undos.removeFirst();
        }
        return outcome(change);
    }

    private Version versionOf(CheckedScenario made, Session.Edit change) {
        if (change == Session.Edit.BRANCH) {
            return new Version(made, latest.baseline());
        }
        if (change != Session.Edit.OPENED && latest.hasWhatIfs()) {
            CheckedScenario baseline = WhatIfs.baselineOf(made, latest.scenario(), latest.baseline());
            if (!WhatIfs.areNone(made, baseline)) {
                return new Version(made, baseline);
            }
        }
        CheckedScenario own = WhatIfs.unmarked(made);
        return new Version(own, own);
    }

    Optional<Outcome> undo() {
        return travel(undos, redos, Step::before);
    }

    Optional<Outcome> redo() {
        return travel(redos, undos, Step::after);
    }

    private Optional<Outcome> travel(Deque<Step> from, Deque<Step> to, Function<Step, Version> end) {
        Step step = from.pollLast();
        if (step == null) {
            return Optional.empty();
        }
        to.addLast(new Step(step.before(), step.after(), step.change(), ""));
        latest = end.apply(step);
        return Optional.of(outcome(step.change() == Session.Edit.PAINT ? Session.Edit.KEYS : step.change()));
    }

    private Outcome outcome(Session.Edit change) {
        return new Outcome(latest, change, !undos.isEmpty(), !redos.isEmpty());
    }
}
