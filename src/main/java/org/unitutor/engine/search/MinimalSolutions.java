package org.unitutor.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.Term;

/** The solutions so far, of which none is known to be an instance of another. */
public final class MinimalSolutions {
    /** A solution, and the step that it ends in. */
    public record KeptSolution(CandidateUnifier candidate, int step) {}

    /** What one comparison may cost before both solutions are kept. */
    private static final long MOST_OPERATIONS = 3_000_000;

    private final SearchSetup setup;
    private final Problem problem;

    /** The members of a family need not be compared with each other. Family -1 is for those that have none. */
    private final Map<Integer, List<KeptSolution>> families = new LinkedHashMap<>();

    /** Solutions share their images, since there may be very many with few different ones. */
    private final Map<Term, Term> shared = new HashMap<>();

    private int size;
    private long held;
    private long printed;

    MinimalSolutions(SearchSetup setup, Problem problem) {
        this.problem = problem;
        this.setup = setup;
    }

    void add(CandidateUnifier found, int step, int family) {
        KeptSolution entry = new KeptSolution(
                new CandidateUnifier(
                        found.images().stream().map(this::share).toList(), found.typings(), found.constraints()),
                step);
        List<List<KeptSolution>> rivals = new ArrayList<>();
        families.forEach((id, members) -> rivals.add(id == family && id >= 0 ? new ArrayList<>(0) : members));
        if (rivals.stream().flatMap(List::stream).anyMatch(old -> covers(old, entry))) {
            return;
        }
        for (List<KeptSolution> members : rivals) {
            int before = members.size();
            members.removeIf(old -> covers(entry, old));
            size -= before - members.size();
        }
        families.computeIfAbsent(family, id -> new ArrayList<>()).add(entry);
        size++;
        printed += found.length(problem);
    }

    private Term share(Term image) {
        Term known = shared.putIfAbsent(image, image);
        held += known == null ? image.length() + 1 : 1;
        return known == null ? image : known;
    }

    private boolean covers(KeptSolution general, KeptSolution special) {
        setup.allowance().spend(2);
        return setup.allowance()
                .within(MOST_OPERATIONS, () -> setup.equivalence().covers(general.candidate, special.candidate))
                .orElse(false);
    }

    /** In the order in which they were found. */
    List<KeptSolution> entries() {
        return families.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(KeptSolution::step))
                .toList();
    }

    int size() {
        return size;
    }

    /** About how many characters' worth of terms it keeps in memory. */
    long held() {
        return held;
    }

    long printed() {
        return printed;
    }
}
