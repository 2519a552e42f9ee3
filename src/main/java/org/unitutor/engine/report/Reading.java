package org.unitutor.engine.report;

import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;

/** How a problem was read. */
public record Reading(
        String method, String notation, List<Formula> variables, FormulaSet problem, List<Message> notes) {}
