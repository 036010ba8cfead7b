# The kernel finds its tuner by name.
-keep class dev.funjvm.iter.internal.heat.HeatTuner { public <init>(); }

# Neither package is loaded where the JDK's members that they use are missing, as on Android.
-dontwarn dev.funjvm.iter.internal.heat.**
-dontwarn dev.funjvm.iter.internal.copying.**

# Types that Android lacks, or has only in its newer releases. The code does without them there.
-dontwarn java.lang.invoke.MethodHandles$Lookup$ClassOption
-dontwarn java.lang.ref.Cleaner*
-dontwarn java.util.random.RandomGenerator
