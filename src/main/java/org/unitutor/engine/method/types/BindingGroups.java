package org.unitutor.engine.method.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Allowance;

/** Sorts the definitions of a {@code let} by what they use, so that each is generalised before those that need it. */
final class BindingGroups {
    private final Map<String, Expression> definitions = new LinkedHashMap<>();

    private final Map<Expression, List<Expression>> uses = new HashMap<>();
    private final Allowance allowance;

    private BindingGroups(List<Expression> all, Allowance allowance) {
        this.allowance = allowance;
        all.forEach(definition -> definitions.put(definition.label, definition));
        for (Expression definition : all) {
            List<Expression> used = new ArrayList<>();
            definition.freeNames(new HashMap<>(), name -> {
                allowance.spend(1);
                Optional.ofNullable(definitions.get(name.label)).ifPresent(used::add);
            });
            uses.put(definition, used);
        }
    }

    /** Definitions that use each other form one group. A definition reaches more than any that it only depends on. */
    static List<List<Expression>> of(List<Expression> definitions, Allowance allowance) {
        if (definitions.size() == 1) {
            return List.of(definitions);
        }
        BindingGroups groups = new BindingGroups(definitions, allowance);
        Map<Set<Expression>, List<Expression>> byReach = definitions.stream()
                .collect(Collectors.groupingBy(groups::reached, LinkedHashMap::new, Collectors.toList()));
        return byReach.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey().size()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Set<Expression> reached(Expression definition) {
        Set<Expression> reached = new HashSet<>(List.of(definition));
        Deque<Expression> todo = new ArrayDeque<>(reached);
        while (!todo.isEmpty()) {
            List<Expression> next = requireNonNull(uses.get(todo.pop()));
            allowance.spend(1 + next.size());
            next.stream().filter(reached::add).forEach(todo::push);
        }
        return reached;
    }
}
