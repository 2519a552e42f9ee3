package org.unitutor.engine.notation.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.working.WorkingState.Cue;

/**
 * A pasted derivation, cut into its states.
 *
 * @param skipped words that stand alone, and say nothing that can be checked
 * @param prose the sentences about terms that follow the last state
 * @param closing the remark after the last state, on a line of its own
 * @param fault why the text after the last state cannot be read
 */
public record Working(
        List<WorkingState> states,
        List<Passage> skipped,
        List<WorkingState> prose,
        Remark closing,
        Optional<Fault> fault) {

    /** The same, where each rule stands on its own line under the state that it gives. */
    public Working withRulesBelow() {
        return changed(i -> {
            Remark below = i + 1 < states.size() ? states.get(i + 1).before() : closing;
            return states.get(i).saying(Remark.NONE, states.get(i).after().and(below));
        });
    }

    /** The same, where the words after a state name the rule that is applied to it. */
    public Working withRulesAhead() {
        return changed(i -> {
            WorkingState state = states.get(i);
            Remark ahead = i == 0 ? Remark.NONE : states.get(i - 1).after();
            return state.saying(state.before().and(ahead), Remark.NONE);
        });
    }

    /** The same, where a line gives P before its step and S after it, as a row of the P / S table does. */
    public Working asTable() {
        List<WorkingState> rows = withRulesAhead().states;
        List<WorkingState> shifted = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            WorkingState row = rows.get(i);
            shifted.add(
                    row.p().isEmpty()
                            ? row
                            : row.with(
                                    row.p(),
                                    i == 0 ? Optional.empty() : rows.get(i - 1).s()));
            boolean last = i + 1 == rows.size() || rows.get(i + 1).bindingsOnly();
            if (last && row.p().isPresent() && row.s().isPresent() && !row.has(Cue.THEN_FAILS)) {
                shifted.add(
                        row.with(Optional.empty(), row.s()).saying(states.get(i).after(), Remark.NONE));
            }
        }
        return new Working(shifted, skipped, prose, closing, fault);
    }

    private Working changed(IntFunction<WorkingState> state) {
        return new Working(
                IntStream.range(0, states.size()).mapToObj(state).toList(), skipped, prose, Remark.NONE, fault);
    }
}
