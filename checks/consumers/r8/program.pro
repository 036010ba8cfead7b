# What any program needs. The rules for funjvm come from its jars.
-keep public class example.Main { public static void main(java.lang.String[]); }
