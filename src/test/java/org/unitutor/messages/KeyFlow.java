package org.unitutor.messages;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;

/**
 * Works out which keys the code can give to a {@link Message}. It follows strings back through concatenations, branches,
 * variables, parameters, record components and return values. {@code Ids.of(x)} and {@code x.name().toLowerCase(…)} stand for every constant of the enum. A part
 * that cannot be followed is written {@code *}, as in {@code rule.lecture.*}.
 */
final class KeyFlow {
    static final String UNKNOWN = "*";

    private final JavaSource source;
    /** For each variable and method, the expressions that give it its value. */
    private final Map<Element, List<TreePath>> origins = new HashMap<>();
    /** Parameters that get arguments through a method reference. */
    private final Set<Element> open = new HashSet<>();

    private final Set<Element> following = new HashSet<>();
    private final List<TreePath> keyArguments = new ArrayList<>();

    KeyFlow(JavaSource source) {
        this.source = source;
        source.forEach(this::noteOrigins);
    }

    /** What reaches the constructor of {@link Message}. */
    Set<String> keys() {
        return union(keyArguments.stream());
    }

    /** What reaches the first parameter of this method. */
    Set<String> firstArguments(Class<?> owner, String method) {
        return union(origins.entrySet().stream()
                .filter(origin -> origin.getKey().getEnclosingElement() instanceof ExecutableElement called
                        && called.getSimpleName().contentEquals(method)
                        && called.getEnclosingElement().toString().equals(owner.getName())
                        && called.getParameters().indexOf(origin.getKey()) == 0)
                .flatMap(origin -> origin.getValue().stream()));
    }

    private void noteOrigins(TreePath path) {
        Tree node = path.getLeaf();
        if (node instanceof VariableTree variable && variable.getInitializer() != null) {
            note(element(path), new TreePath(path, variable.getInitializer()));
        } else if (node instanceof AssignmentTree assignment) {
            note(element(new TreePath(path, assignment.getVariable())), new TreePath(path, assignment.getExpression()));
        } else if (node instanceof MethodInvocationTree call) {
            noteArguments(path, call.getArguments());
        } else if (node instanceof NewClassTree call) {
            noteArguments(path, call.getArguments());
        } else if (node instanceof MemberReferenceTree && element(path) instanceof ExecutableElement method) {
            open.addAll(method.getParameters());
        } else if (node instanceof ReturnTree exit && exit.getExpression() != null) {
            TreePath owner = path;
            while (!(owner.getLeaf() instanceof MethodTree || owner.getLeaf() instanceof LambdaExpressionTree)) {
                owner = owner.getParentPath();
            }
            note(element(owner), new TreePath(path, exit.getExpression()));
        }
    }

    private void noteArguments(TreePath call, List<? extends Tree> arguments) {
        if (!(element(call) instanceof ExecutableElement method)) {
            return;
        }
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        boolean makesRecord = method.getKind() == ElementKind.CONSTRUCTOR
                && owner.getRecordComponents().size() == arguments.size();
        if (makesRecord && owner.getQualifiedName().contentEquals(Message.class.getName())) {
            keyArguments.add(new TreePath(call, arguments.get(0)));
        }
        for (int i = 0; i < Math.min(arguments.size(), method.getParameters().size()); i++) {
            TreePath argument = new TreePath(call, arguments.get(i));
            note(method.getParameters().get(i), argument);
            if (makesRecord) {
                note(owner.getRecordComponents().get(i).getAccessor(), argument);
                note(
                        ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                                .toList()
                                .get(i),
                        argument);
            }
        }
    }

    private void note(Element target, TreePath origin) {
        if (target != null) {
            origins.computeIfAbsent(target, first -> new ArrayList<>()).add(origin);
        }
    }

    /** The strings that an expression can stand for. */
    Set<String> values(TreePath path) {
        Tree node = path.getLeaf();
        if (node instanceof LiteralTree literal) {
            return literal.getValue() == null
                    ? Set.of()
                    : Set.of(literal.getValue().toString());
        }
        if (node instanceof ParenthesizedTree brackets) {
            return values(new TreePath(path, brackets.getExpression()));
        }
        if (node instanceof ConditionalExpressionTree choice) {
            return union(Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .map(branch -> new TreePath(path, branch)));
        }
        if (node instanceof SwitchExpressionTree choice) {
            return union(choice.getCases().stream()
                    .filter(branch -> !(branch.getBody() instanceof ThrowTree))
                    .map(branch -> new TreePath(path, requireNonNullElse(branch.getBody(), branch))));
        }
        if (node instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            Set<String> ends = values(new TreePath(path, sum.getRightOperand()));
            return values(new TreePath(path, sum.getLeftOperand())).stream()
                    .flatMap(start -> ends.stream().map(end -> start + end))
                    .collect(Collectors.toSet());
        }
        Element element = element(path);
        if (node instanceof MethodInvocationTree call
                && element.getEnclosingElement().toString().equals(Ids.class.getName())) {
            return ids(typeOf(new TreePath(path, call.getArguments().get(0))));
        }
        if (node instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree select
                && select.getExpression() instanceof MethodInvocationTree name
                && select.toString().matches("(.*[.])?name[(][)][.]toLowerCase")) {
            return ids(
                    name.getMethodSelect() instanceof MemberSelectTree owner
                            ? typeOf(new TreePath(path, owner.getExpression()))
                            : enclosingClass(path));
        }
        return origins.containsKey(element) ? follow(element) : Set.of(UNKNOWN);
    }

    private Set<String> follow(Element element) {
        if (!following.add(element)) {
            return Set.of();
        }
        Set<String> values = union(origins.get(element).stream());
        following.remove(element);
        if (open.contains(element)) {
            values.add(UNKNOWN);
        }
        return values;
    }

    private Element typeOf(TreePath expression) {
        return source.trees().getTypeMirror(expression) instanceof DeclaredType type
                ? type.asElement()
                : enclosingClass(expression);
    }

    private Element enclosingClass(TreePath path) {
        return path.getLeaf() instanceof ClassTree ? element(path) : enclosingClass(path.getParentPath());
    }

    private static Set<String> ids(Element enumType) {
        Set<String> ids = enumType.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member -> member.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.toSet());
        return ids.isEmpty() ? Set.of(UNKNOWN) : ids;
    }

    private Set<String> union(Stream<TreePath> paths) {
        Set<String> values = new HashSet<>();
        paths.forEach(path -> values.addAll(values(path)));
        return values;
    }

    private Element element(TreePath path) {
        return source.trees().getElement(path);
    }
}
