# Jackson finds the module by its name, and the types inside our values by their generic signatures.
-keep class dev.funjvm.mo.jackson.MoModule { <init>(); }
-keepattributes Signature
-keep,allowobfuscation class dev.funjvm.mo.*, dev.funjvm.iter.*

# iter is optional.
-dontwarn dev.funjvm.iter.*
