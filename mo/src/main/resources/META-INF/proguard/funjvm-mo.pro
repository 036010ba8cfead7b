# Stored values name these classes and their components, and Java serialization and JSON reach them by reflection.
-keepattributes Record
-keep public class dev.funjvm.mo.* extends java.lang.Record { *; }
-keep class dev.funjvm.mo.Unit { *; }
-keep class dev.funjvm.mo.UncheckedException { *; }

# The annotations are needed only to compile, and virtual threads are looked up where the JVM has them.
-dontwarn com.google.errorprone.annotations.**
-dontwarn org.jspecify.annotations.**
-dontnote dev.funjvm.mo.**

# Android lacks it, and so cannot call Jdbc.bind.
-dontwarn java.sql.JDBCType
