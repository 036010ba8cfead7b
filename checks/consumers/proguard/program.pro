# What any program needs. The rules for funjvm come from its jars.
-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
-libraryjars <java.home>/jmods/java.sql.jmod(!**.jar;!module-info.class)
-keep public class example.Main { public static void main(java.lang.String[]); }
-dontnote module-info
