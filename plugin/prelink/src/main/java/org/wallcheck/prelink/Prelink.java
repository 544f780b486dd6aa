package org.wallcheck.prelink;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda and method reference in a folder of classes a class of its own. Java otherwise links each one when it
 * first runs, and a check runs hundreds. The libraries that do this also rewrite records, or stop at Java 11.
 */
public final class Prelink {
    private static final String SUFFIX = "$$Fn";

    private Prelink() {}

    /** Takes the folder, and rewrites it in place. A second run changes nothing. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Map<String, ClassNode> classes = read(folder);
        removeStale(classes, folder);
        TreeSet<String> changed = new TreeSet<>();
        for (ClassNode owner : classes.values()) {
            for (LambdaClass lambda : replaceLambdas(owner)) {
                // A lambda's body is private, so its class must join the nest.
                ClassNode host = Objects.requireNonNull(
                        classes.get(Objects.requireNonNullElse(owner.nestHostClass, owner.name)));
                ClassNode made = lambda.toClass(host);
                write(made, folder);
                host.visitNestMember(made.name);
                changed.addAll(List.of(owner.name, host.name));
            }
        }
        for (String name : changed) {
            write(Objects.requireNonNull(classes.get(name)), folder);
        }
    }

    /** Deletes what an earlier run made for classes that have since been compiled again, or removed. */
    private static void removeStale(Map<String, ClassNode> classes, Path folder) throws IOException {
        for (ClassNode type : classes.values()) {
            if (type.name.contains(SUFFIX)) {
                ClassNode host = classes.get(type.nestHostClass);
                if (host == null || host.nestMembers == null || !host.nestMembers.contains(type.name)) {
                    Files.delete(folder.resolve(type.name + ".class"));
                }
            }
        }
    }

    private static void write(ClassNode type, Path folder) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Files.write(folder.resolve(type.name + ".class"), writer.toByteArray());
    }

    private static Map<String, ClassNode> read(Path folder) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                classes.put(type.name, type);
            }
        }
        return classes;
    }

    private static List<LambdaClass> replaceLambdas(ClassNode owner) {
        List<LambdaClass> lambdas = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.suits(site)) {
                    String name = owner.name + SUFFIX + lambdas.size();
                    lambdas.add(new LambdaClass(name, site));
                    method.instructions.set(
                            site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, LambdaClass.FACTORY, site.desc));
                }
            }
        }
        return lambdas;
    }
}
