package org.unitutor.engine.method.prolog;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Set;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The predicates that this Prolog has, and those of a real one that it refuses. */
final class BuiltIns {
    /** Their arguments are goals. */
    static final Set<String> CONTROL = words(",/2 ;/2 ->/2 \\+/1");

    static final Set<String> ARITHMETIC = words("=:=/2 =\\=/2 </2 >/2 =</2 >=/2");
    static final Set<String> ORDER = words("==/2 \\==/2 @</2 @>/2 @=</2 @>=/2");
    private static final Set<String> OTHERS = words("!/0 true/0 fail/0 false/0 =/2 \\=/2 is/2");

    /** By name, at any arity. Whatever this list lacks is an unknown predicate when the search comes to it. */
    private static final Set<String> ABSENT = words("""
            write writeln writeq print write_canonical write_term format nl tab read read_term get_char put_char see seen tell told
            open close shell halt consult listing trace notrace op use_module initialization set_prolog_flag table
            assert asserta assertz retract retractall abolish clause nb_setval nb_getval
            findall bagof setof forall aggregate_all call once ignore not catch throw repeat *-> maplist foldl include exclude phrase
            var nonvar atom number integer float atomic compound callable is_list ground
            functor arg =.. copy_term compare dif =@= \\=@= unify_with_occurs_check
            atom_codes atom_chars atom_length atom_concat atom_string atom_number number_codes char_code sub_atom name
            between succ plus length sort msort keysort predsort random random_between
            member memberchk append reverse last nth0 nth1 select permutation delete sum_list sumlist max_list min_list numlist flatten
            """);

    private BuiltIns() {}

    static boolean has(String key) {
        return OTHERS.contains(key) || CONTROL.contains(key) || ARITHMETIC.contains(key) || ORDER.contains(key);
    }

    static boolean absent(App goal) {
        return ABSENT.contains(goal.symbol().name());
    }

    /** Whether a comparison holds of two things whose difference has this sign. */
    static boolean holds(String comparison, int sign) {
        return switch (comparison.replace("@", "")) {
            case "<" -> sign < 0;
            case ">" -> sign > 0;
            case "=<" -> sign <= 0;
            case ">=" -> sign >= 0;
            case "=:=", "==" -> sign == 0;
            default -> sign != 0;
        };
    }

    /** The standard order: variables, numbers, atoms, and then compound terms by arity, name and arguments. */
    static int compare(Term first, Term second) {
        Equation pair = new Equation(first, second);
        while (pair.left() instanceof App s && pair.right() instanceof App t && s.sameHead(t) && !s.equals(t)) {
            pair = Equation.ofArguments(s, t).stream()
                    .filter(arguments -> !arguments.trivial())
                    .findFirst()
                    .orElseThrow();
        }
        if (PrologNumbers.is(pair.left()) && PrologNumbers.is(pair.right())) {
            return Comparator.comparing(PrologNumbers::value, PrologNumbers::compare)
                    .thenComparing(number -> PrologNumbers.value(number) instanceof BigInteger)
                    .compare(pair.left(), pair.right());
        }
        return Comparator.comparingInt(BuiltIns::rank)
                .thenComparing(BuiltIns::name)
                .compare(pair.left(), pair.right());
    }

    private static int rank(Term term) {
        return term instanceof App app ? PrologNumbers.is(app) ? -1 : app.arity() : -2;
    }

    private static String name(Term term) {
        return term instanceof App app
                ? app.is(Symbol.CONS, 2) ? "[|]" : app.symbol().name()
                : ((Var) term).name();
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }
}
