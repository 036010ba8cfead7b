package dev.funjvm.play.compile;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Finds the code by which a Kotlin function suspends and resumes. It bears the line of the function's head, although the
 * statement that suspended is still the one that runs.
 */
final class Resumptions {
    private Resumptions() {}

    /** The instructions that lead to the function's switch, those that a resumption jumps to, and those that suspend. */
    static Set<AbstractInsnNode> in(MethodNode method) {
        Set<AbstractInsnNode> found = new HashSet<>();
        boolean suspends = false;
        for (AbstractInsnNode node : method.instructions) {
            found.add(node);
            suspends |= node instanceof MethodInsnNode call && call.name.equals("getCOROUTINE_SUSPENDED");
            if (suspends && node instanceof TableSwitchInsnNode states) {
                states.labels.stream().skip(1).map(Resumptions::instructionAt).forEach(found::add);
                addReturns(method, found);
                return found;
            }
        }
        return Set.of();
    }

    /** The first node from {@code place} on that is no label, line number or frame. */
    static AbstractInsnNode instructionAt(AbstractInsnNode place) {
        AbstractInsnNode node = place;
        while (node.getOpcode() < 0 && node.getNext() != null) {
            node = node.getNext();
        }
        return node;
    }

    private static void addReturns(MethodNode method, Set<AbstractInsnNode> found) {
        for (AbstractInsnNode node : method.instructions) {
            if (node.getOpcode() == Opcodes.ALOAD && node.getNext().getOpcode() == Opcodes.ARETURN) {
                found.add(node);
            }
        }
    }
}
