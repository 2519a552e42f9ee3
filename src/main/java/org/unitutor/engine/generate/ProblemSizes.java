package org.unitutor.engine.generate;

import java.util.Optional;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Recipe;

/**
 * A size at which each recipe has many different problems. {@code SizeSurvey}, among the tests, proposes the lines.
 * A change to a line makes new students' problems differ in size from those that are already stored.
 */
final class ProblemSizes {

    /** For each method and outcome, the rows at difficulties 1 to 5. With any outcome, the characters follow a slash. */
    private static final String TABLE = """
            lecture any 2/20 5/32 7/44 8/56 10/71
            lecture solved 3 5 7 7 11
            lecture clash 3 6 7 8 11
            lecture arity 2 4 6 8 9
            lecture occurs 3 5 7 8 9
            martelli-montanari any 2/26 5/35 6/47 7/59 9/71
            martelli-montanari solved 2 4 6 6 8
            martelli-montanari clash 3 5 7 8 10
            martelli-montanari arity 2 4 6 8 8
            martelli-montanari occurs 3 5 7 8 8
            robinson any 2/26 3/35 4/47 4/56 5/77
            robinson solved 2 3 4 4 5
            robinson clash 2 3 4 4 5
            robinson arity 2 3 4 4 5
            robinson occurs 2 3 4 4 5
            sub-unify any 3/26 6/35 9/47 9/56 12/77
            sub-unify solved 4 7 10 10 13
            sub-unify clash 3 6 8 9 13
            sub-unify arity 3 4 7 8 10
            sub-unify occurs 3 5 7 8 12
            union-find any 3/26 5/35 7/47 7/56 9/77
            union-find solved 3 5 7 7 9
            union-find clash 2 5 6 7 9
            union-find arity 2 4 5 6 8
            union-find occurs 3 5 7 8 9
            paterson-wegman any 9/26 15/32 21/47 29/56 35/71
            paterson-wegman solved 12 20 24 30 36
            paterson-wegman clash 9 15 20 21 24
            paterson-wegman arity 5 11 15 21 25
            paterson-wegman occurs 5 15 16 22 22
            rational any 4/26 7/32 9/44 9/56 12/77
            rational solved 3 5 7 7 10
            rational clash 4 7 9 11 12
            rational arity 3 6 8 9 10
            rational occurs 3 5 7 8 9
            order-sorted any 4/20 5/22 8/23 10/29 10/35
            order-sorted solved 4 4 11 11 9
            order-sorted clash 2 1 1 1 1
            order-sorted arity 1 1 1 1 1
            order-sorted occurs 2 3 1 1 1
            equational any 4/13 10/36 21/36 6/21 9/32
            equational solved 5 11 34 6 9
            equational clash 4 5 5 1 1
            equational arity 1 1 1 1 1
            equational occurs 1 1 1 1 1
            paramodulation any 14/17 25/23 34/29 69/38 109/44
            paramodulation solved 14 24 66 149 140
            paramodulation clash 7 7 1 1 1
            paramodulation arity 1 1 1 1 1
            paramodulation occurs 1 1 1 1 1
            narrowing any 2/21 13/23 17/29 15/37 20/45
            narrowing solved 7 13 31 43 49
            narrowing clash 2 1 1 1 1
            narrowing arity 1 1 1 1 1
            narrowing occurs 1 1 1 1 1
            pattern any 2/29 3 4/50 5/60 6/75
            pattern solved 2 3 4 5 6
            pattern clash 3 3 4 5 5
            pattern occurs 3 3 5 5 5
            huet any 9/24 14/30 19/36 24/42 29/48
            huet solved 12 20 18 6 36
            huet clash 4 4 6 6 6
            huet occurs 1 1 1 1 1
            prolog any 5 9 72 87 26
            prolog solved 5 9 72 87 26
            types any 5/19 14/25 12/31 16/36 16/42
            types solved 13 11 17 15 21
            types clash 13 7 11 14 15
            types occurs 4 3 3 3 3
            """;

    private ProblemSizes() {}

    /** There is none for a recipe that the method refuses. */
    static Optional<ProblemSize> of(String method, Recipe recipe) {
        String name = method + " " + (recipe.outcome() == null ? "any" : Ids.of(recipe.outcome())) + " ";
        return TABLE.lines().filter(line -> line.startsWith(name)).findFirst().map(line -> {
            String[] cell = line.substring(name.length())
                    .split(" ", -1)[recipe.difficulty() - 1]
                    .split("/", -1);
            return new ProblemSize(Integer.parseInt(cell[0]), cell.length > 1 ? Integer.parseInt(cell[1]) : 0);
        });
    }
}
