package org.unitutor.practice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Mistake;

/** What can be practised, each with the mistakes that it helps with. */
enum PracticeTopic {
    SOLVE("unifiers"),
    DERIVE("algorithm"),
    CLASH("failure"),
    OCCURS("failure"),
    TERMS("terms"),
    APPLY("substitutions"),
    COMPOSE("substitutions"),
    COMPARE("most-general"),
    CLASSIFY("most-general"),
    FIND_ERROR("algorithm"),
    SORTS("order-sorted"),
    LAWS("equational"),
    RULES("narrowing"),
    PATTERNS("patterns"),
    FUNCTIONS("huet"),
    QUERIES("prolog"),
    TYPES("types");

    private final String lesson;

    PracticeTopic(String lesson) {
        this.lesson = lesson;
    }

    static List<PracticeTopic> basics() {
        return Arrays.stream(values()).filter(PracticeTopic::basic).toList();
    }

    /** The first topic that this lesson prepares for. */
    static Optional<PracticeTopic> after(String lesson) {
        return Arrays.stream(values())
                .filter(topic -> topic.lesson.equals(lesson))
                .findFirst();
    }

    /** The name of the lesson that teaches it. */
    public String lesson() {
        return lesson;
    }

    /** Only these come up in a mix. The others need a further method, and are asked only by name. */
    public boolean basic() {
        return compareTo(SORTS) < 0;
    }

    static PracticeTopic forMistake(Mistake mistake) {
        return switch (mistake) {
            case UNRESOLVED_CHAIN, UNFINISHED, DROPPED_EQUATION -> DERIVE;
            case NOT_SUBSTITUTED, SEQUENTIAL_APPLICATION -> APPLY;
            case REVERSED_BINDING, ONE_SIDED, MISSING_BINDING, MISSPELT_NAME -> SOLVE;
            case BOUND_CONSTANT, BOUND_TWICE, IGNORED_CLASH, IGNORED_ARITY, LATE_CLASH -> CLASH;
            case MISSED_OCCURS_CHECK, FALSE_OCCURS_CHECK -> OCCURS;
            case EVALUATED,
                    REORDERED_ARGUMENTS,
                    PRECEDENCE,
                    LIST_TAIL,
                    LIST_NOTATION,
                    WRONG_CASE,
                    VARIABLE_AS_CONSTANT -> TERMS;
            case OVER_SPECIALISED, EXTRA_BINDING -> CLASSIFY;
            case COMPOSITION_ORDER -> COMPOSE;
        };
    }

    /** The ids of the mistakes that this topic helps with, with spaces between them. */
    public String mistakeIds() {
        return Arrays.stream(Mistake.values())
                .filter(mistake -> forMistake(mistake) == this)
                .map(Ids::of)
                .collect(Collectors.joining(" "));
    }
}
