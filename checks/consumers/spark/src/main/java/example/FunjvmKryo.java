package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.Collections;
import java.util.TreeMap;
import org.apache.spark.serializer.KryoRegistrator;

// --8<-- [start:kryo]
public final class FunjvmKryo implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.addDefaultSerializer(Record.class, JavaSerializer.class);
        Class<?> sortedMap =
                Collections.unmodifiableNavigableMap(new TreeMap<>()).getClass();
        kryo.register(sortedMap, new JavaSerializer());
    }
}
// --8<-- [end:kryo]
