package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/**
 * A question as it is put.
 *
 * @param task what to do, for when the author gives no prompt
 * @param givens the formulas that the question is about, by their ids
 */
public record Sheet(Message task, Map<String, Formula> givens, List<Input> inputs) {}
