package org.wallcheck.prelink;

import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make for one call site. */
final class LambdaClass {
    /** The static method that stands in for the call site. */
    static final String FACTORY = "capture";

    private static final String INSTANCE = "INSTANCE";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Method NO_ARGUMENTS = Method.getMethod("void <init>()");
    private static final List<Type> PRIMITIVES = List.of(
            Type.BOOLEAN_TYPE,
            Type.CHAR_TYPE,
            Type.BYTE_TYPE,
            Type.SHORT_TYPE,
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE);
    private static final List<Type> BOXES = List.of(
            Type.getType(Boolean.class),
            Type.getType(Character.class),
            Type.getType(Byte.class),
            Type.getType(Short.class),
            Type.getType(Integer.class),
            Type.getType(Long.class),
            Type.getType(Float.class),
            Type.getType(Double.class));

    private final ClassNode made = new ClassNode();
    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Method constructor;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        this.site = site;
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    /** Serializable lambdas, and those that need bridges, have another bootstrap method and are left to Java. */
    static boolean suits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && ((Handle) site.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL;
    }

    ClassNode toClass(ClassNode nestHost) {
        made.visit(
                nestHost.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(site.desc).getInternalName()});
        made.visitNestHost(nestHost.name);
        addConstructor();
        addFactory();
        addCall();
        return made;
    }

    private void addConstructor() {
        GeneratorAdapter code = method(Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, NO_ARGUMENTS);
        for (int i = 0; i < captured.length; i++) {
            made.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        code.returnValue();
    }

    private void addFactory() {
        GeneratorAdapter factory = method(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc));
        if (captured.length > 0) {
            construct(factory);
        } else {
            made.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    INSTANCE,
                    self.getDescriptor(),
                    null,
                    null);
            GeneratorAdapter initialiser = method(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(initialiser);
            initialiser.putStatic(self, INSTANCE, self);
            initialiser.returnValue();
            factory.getStatic(self, INSTANCE, self);
        }
        factory.returnValue();
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    private void addCall() {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type instantiated = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;

        GeneratorAdapter code = method(Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        Type[] given = instantiated.getArgumentTypes();
        Type[] declared = Type.getArgumentTypes(target.getDesc());
        for (int i = 0; i < given.length; i++) {
            // Counted from the end, since the receiver of a method comes before what it declares.
            int parameter = declared.length - given.length + i;
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], given[i]);
            convert(code, given[i], parameter < 0 ? owner : declared[parameter]);
        }
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> throw new IllegalArgumentException("No lambda can call " + target);
        };
    }

    /** Casts, widens, boxes or unboxes the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromPrimitive = PRIMITIVES.contains(from);
        boolean toPrimitive = PRIMITIVES.contains(to);
        if (fromPrimitive && toPrimitive) {
            code.cast(from, to);
        } else if (fromPrimitive) {
            code.valueOf(from);
        } else if (toPrimitive) {
            Type held = BOXES.contains(from) ? PRIMITIVES.get(BOXES.indexOf(from)) : to;
            code.unbox(held);
            code.cast(held, to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, made);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
