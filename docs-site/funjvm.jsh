// Opens funjvm in JShell: docs-site/site jshell
import dev.funjvm.iter.*;
import dev.funjvm.lo.*;
import dev.funjvm.lo.concurrent.*;
import dev.funjvm.mo.*;
import dev.funjvm.mo.effect.*;
// By name, because from Java 25 on java.lang has an IO too.
import dev.funjvm.mo.effect.IO;
import java.time.*;
import java.util.concurrent.atomic.*;
