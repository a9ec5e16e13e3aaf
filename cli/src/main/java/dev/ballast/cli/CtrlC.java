package dev.ballast.cli;

import dev.ballast.solver.Interrupt;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Makes the first Ctrl-C an interrupt, and the second an exit. A shutdown hook could not let the command finish with its
 * own exit code. The JDK's signal class is reached by reflection, as naming it draws a warning that cannot be turned off.
 */
final class CtrlC {

    private CtrlC() {}

    static void install(Interrupt interrupt) {
        Runnable action = () -> {
            if (interrupt.isRequested()) {
                System.exit(Main.INTERRUPTED);
            }
            interrupt.request();
        };
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run =
                    MethodHandles.lookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run.bindTo(action), 0, signal)));
        } catch (ReflectiveOperationException unsupported) {
            // On such a JVM Ctrl-C simply ends the process.
        }
    }
}
