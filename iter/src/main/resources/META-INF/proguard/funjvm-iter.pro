# ProGuard looks for a method with the descriptor of each call to MethodHandle.invokeExact, which takes any.
-dontwarn dev.funjvm.iter.internal.kernel.Copy
