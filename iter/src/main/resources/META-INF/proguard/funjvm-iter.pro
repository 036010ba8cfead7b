# The kernel finds its tuner by name.
-keep class dev.funjvm.iter.internal.heat.HeatTuner { public <init>(); }

# Neither package is loaded where the JDK's members that they use are missing, as on Android.
-dontwarn dev.funjvm.iter.internal.heat.**
-dontwarn dev.funjvm.iter.internal.copying.**
