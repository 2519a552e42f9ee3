package org.unitutor.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program in another package can rely on in one type, as lines of text. */
final class Signatures {
    static final String OPEN = "open to subtypes";

    private static final String DUTY = "subtypes must implement ";
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

    private Signatures() {}

    /** A type may lose a duty and may not gain one. With every other line it is the other way round. */
    static boolean isDuty(String signature) {
        return signature.startsWith(DUTY);
    }

    static Set<String> of(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        lines.add("is " + modifiers(type.getModifiers(), Modifier.STATIC) + kind(type)
                + variables(type.getTypeParameters()));
        List<Type> supertypes = supertypes(type).toList();
        supertypes.stream()
                .filter(parent -> visible(raw(parent).getModifiers()) && !parent.equals(Object.class))
                .forEach(parent -> lines.add("extends " + parent.getTypeName()));
        Arrays.stream(type.getDeclaredClasses())
                .filter(nested -> visible(nested.getModifiers()))
                .forEach(nested -> lines.add("nests " + nested.getName()));
        members(type.getDeclaredConstructors()).forEach(constructor -> lines.add(constructor(constructor)));

        boolean open = isOpen(type);
        Stream.<Class<?>>concat(Stream.of(type), supertypes.stream().map(Signatures::raw))
                .filter(owner -> !owner.getName().startsWith("java."))
                .forEach(owner -> {
                    members(owner.getDeclaredFields()).forEach(field -> lines.add(field(field)));
                    members(owner.getDeclaredMethods())
                            .filter(method -> belongsTo(type, method))
                            .forEach(method -> lines.add(method(method, open)));
                });
        if (open) {
            lines.add(OPEN);
            Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && belongsTo(type, method))
                    .forEach(method -> lines.add(DUTY + method.getName() + parameters(method)));
        }
        return lines;
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || members(type.getDeclaredConstructors()).findAny().isPresent());
    }

    /** The direct and the indirect ones. */
    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(raw(parent))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** An interface's static methods are not inherited, and no type can lose the methods of Object. */
    private static boolean belongsTo(Class<?> type, Method method) {
        Class<?> owner = method.getDeclaringClass();
        return (owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers()))
                && Arrays.stream(Object.class.getMethods())
                        .noneMatch(common -> common.getName().equals(method.getName())
                                && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
    }

    private static <M extends Member> Stream<M> members(M[] declared) {
        return Arrays.stream(declared).filter(member -> visible(member.getModifiers()) && !member.isSynthetic());
    }

    private static boolean visible(int modifiers) {
        return (modifiers & VISIBLE) != 0;
    }

    private static String field(Field field) {
        return modifiers(field.getModifiers(), Modifier.STATIC | Modifier.FINAL)
                + field.getGenericType().getTypeName() + " " + field.getName();
    }

    /** A record's parameters are named, so that two components of one type cannot change places unnoticed. */
    private static String constructor(Constructor<?> constructor) {
        String names = constructor.getDeclaringClass().isRecord()
                ? join(
                        Arrays.stream(constructor.getParameters()).map(parameter -> parameter.getName()),
                        " of ",
                        ", ",
                        "")
                : "";
        return modifiers(constructor.getModifiers(), 0) + "new" + variables(constructor.getTypeParameters())
                + parameters(constructor) + exceptions(constructor) + names;
    }

    private static String method(Method method, boolean overridable) {
        return modifiers(method.getModifiers(), Modifier.STATIC | (overridable ? Modifier.FINAL : 0))
                + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + variables(method.getTypeParameters()) + parameters(method) + exceptions(method);
    }

    private static String modifiers(int modifiers, int shown) {
        return (Modifier.toString(modifiers & (VISIBLE | shown)) + " ").stripLeading();
    }

    private static String variables(TypeVariable<?>[] variables) {
        return join(
                Arrays.stream(variables)
                        .map(variable -> variable.getName()
                                + join(
                                        names(variable.getBounds()).filter(bound -> !bound.equals("java.lang.Object")),
                                        " extends ",
                                        " & ",
                                        "")),
                "<",
                ", ",
                ">");
    }

    private static String parameters(Executable executable) {
        String types = names(executable.getGenericParameterTypes()).collect(Collectors.joining(", "));
        return "(" + (executable.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")";
    }

    private static String exceptions(Executable executable) {
        return join(names(executable.getGenericExceptionTypes()).sorted(), " throws ", ", ", "");
    }

    private static Stream<String> names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName);
    }

    /** Empty if there are no parts. */
    private static String join(Stream<String> parts, String before, String between, String after) {
        String joined = parts.collect(Collectors.joining(between));
        return joined.isEmpty() ? "" : before + joined + after;
    }
}
