package dev.funjvm.play.compile;

import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Progress;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Makes the main line of a compiled program tell {@link Progress} where it is, whichever compiler wrote it. */
record LineMarks(Language language, int lastLine) {
    private static final String PROGRESS = Type.getInternalName(Progress.class);

    void addTo(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.class")) {
            for (Path file : files) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                type.methods.stream().filter(method -> isMainLine(type, method)).forEach(this::mark);
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                type.accept(writer);
                Files.write(file, writer.toByteArray());
            }
        }
    }

    /** In Kotlin that includes the block of {@code fun main() = runBlocking { … }}. */
    private boolean isMainLine(ClassNode type, MethodNode method) {
        return language.fileName().equals(type.sourceFile)
                && (method.name.equals(Launcher.MAIN)
                        || method.name.equals(KotlinExamples.BODY)
                        || (method.name.equals("invokeSuspend") && Launcher.MAIN.equals(type.outerMethod)));
    }

    private void mark(MethodNode method) {
        Set<AbstractInsnNode> resumptions = Resumptions.in(method);
        int line = 1;
        for (AbstractInsnNode node : method.instructions.toArray()) {
            line = node instanceof LineNumberNode number ? number.line : line;
            // A frame is where a jump lands. Kotlin numbers the code that it inlines from the end of the file on.
            boolean startsStretch = node instanceof LineNumberNode || node instanceof FrameNode;
            if (startsStretch && line <= lastLine && !resumptions.contains(Resumptions.instructionAt(node))) {
                insertAt(method, node, new LdcInsnNode(line), "reached", "(I)V");
            }
        }
        method.tryCatchBlocks.stream()
                .filter(this::cleansUp)
                .map(block -> block.handler)
                .distinct()
                .forEach(handler ->
                        insertAt(method, handler, new InsnNode(Opcodes.DUP), "unwinding", "(Ljava/lang/Throwable;)V"));
    }

    /** Whether it is a {@code finally}, or what javac writes for a resource. */
    private boolean cleansUp(TryCatchBlockNode block) {
        return block.type == null || (language == Language.JAVA && block.type.equals("java/lang/Throwable"));
    }

    /** Inserts a call after the frames at {@code place}, and after a {@code new}, to whose label frames refer. */
    private static void insertAt(
            MethodNode method, AbstractInsnNode place, AbstractInsnNode argument, String name, String descriptor) {
        AbstractInsnNode next = place;
        while (next != null && (next.getOpcode() < 0 || next.getOpcode() == Opcodes.NEW)) {
            next = next.getNext();
        }
        if (next != null) {
            InsnList call = new InsnList();
            call.add(argument);
            call.add(new MethodInsnNode(Opcodes.INVOKESTATIC, PROGRESS, name, descriptor));
            // Ahead of a mark that is already there, so that a handler reports before its own line counts.
            method.instructions.insertBefore(next, call);
        }
    }
}
