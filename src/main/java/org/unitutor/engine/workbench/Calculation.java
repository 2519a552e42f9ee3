package org.unitutor.engine.workbench;

import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;

/** Something to work out, which has one right result. */
public interface Calculation {
    /** A student's result as it was read, whether it is right, and if not, what would explain it. */
    record Checked(Formula readAs, boolean right, Optional<Diagnosis> diagnosis) {}

    Notation notation();

    /** What is given, as it was read, by ids. */
    Map<String, Formula> givens();

    /** The result, and how it comes about. */
    Evidence worked();

    Checked check(String field, String answer);
}
