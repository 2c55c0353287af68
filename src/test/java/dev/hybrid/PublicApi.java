package dev.hybrid;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.hybrid.problem.Internal;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists all that a user's code can be compiled against, one fact a line. Run it to record a release. */
final class PublicApi {
    private static final Set<String> PACKAGES =
            Set.of("dev.hybrid", "dev.hybrid.problem", "dev.hybrid.result", "dev.hybrid.io", "dev.hybrid.spi");

    private static List<String> today;

    private PublicApi() {}

    public static void main(String[] arguments) throws IllegalAccessException {
        lines().forEach(System.out::println);
    }

    static synchronized List<String> lines() throws IllegalAccessException {
        today = today == null ? read() : today;
        return today;
    }

    private static List<String> read() throws IllegalAccessException {
        List<String> lines = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.hybrid")) {
            if (PACKAGES.contains(type.getPackageName()) && isPublic(type)) {
                for (String fact : facts(type)) {
                    lines.add(type.getName() + ": " + fact.replace(type.getName() + ".", ""));
                }
            }
        }
        return lines.stream().sorted().toList();
    }

    private static boolean isPublic(JavaClass type) {
        return Modifier.isPublic(type.reflect().getModifiers())
                && !type.isAnnotatedWith(Internal.class.getName())
                && !type.isEquivalentTo(Internal.class)
                && type.getEnclosingClass().map(PublicApi::isPublic).orElse(true);
    }

    private static List<String> facts(JavaClass type) throws IllegalAccessException {
        Class<?> loaded = type.reflect();
        List<String> facts = new ArrayList<>(List.of(loaded.toGenericString()));
        type.getAllRawSuperclasses().forEach(parent -> facts.add("extends " + parent.getName()));
        Arrays.stream(loaded.getGenericInterfaces()).forEach(face -> facts.add("implements " + face.getTypeName()));
        for (JavaMember member : type.getMembers()) {
            if (!member.getName().equals("<clinit>") && !member.isAnnotatedWith(Internal.class.getName())) {
                Member reflected = member.reflect();
                if ((reflected.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                    facts.add(signature(reflected));
                }
            }
        }
        return facts;
    }

    /** A constant's value is part of it, since the compiler copies that into the user's code. */
    private static String signature(Member member) throws IllegalAccessException {
        if (member instanceof Field field) {
            boolean constant = Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            return field.toGenericString() + (constant ? " = " + field.get(null) : "");
        }
        boolean nullable = member instanceof Method method
                && method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
        return ((Executable) member).toGenericString() + (nullable ? " or null" : "");
    }
}
