package example.shop;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.sql.Jdbc;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

// --8<-- [start:service]
@Service
class Orders {
    private final DataSource database;
    private final JdbcClient sql;

    Orders(DataSource database) {
        this.database = database;
        this.sql = JdbcClient.create(database);
    }

    @Transactional
    Result<Long> place(Order order) {
        KeyHolder id = new GeneratedKeyHolder();
        sql.sql("insert into orders (item, quantity, email) values (?, ?, ?)")
                .params(order.item(), order.quantity(), order.email().orNull())
                .update(id, "id");
        int taken = sql.sql("update stock set units = units - :quantity where item = :item and units >= :quantity")
                .paramSource(order)
                .update();
        // The Err rolls the insert back.
        return taken == 1 ? Result.ok(id.getKeyAs(Long.class)) : Result.err(new OutOfStock(order.item()));
    }

    Option<Order> find(long id) {
        return Option.from(sql.sql("select * from orders where id = ?")
                .param(id)
                .query((row, n) -> read(row))
                .optional());
    }

    Seq<Order> after(long id) {
        return Seq.produce(out -> {
            try (Connection db = database.getConnection();
                    PreparedStatement query = db.prepareStatement("select * from orders where id > ? order by id")) {
                db.setAutoCommit(false); // Or PostgreSQL fetches every row at once.
                query.setFetchSize(500);
                query.setLong(1, id);
                ResultSet row = query.executeQuery();
                while (row.next() && out.emit(read(row))) {}
            }
        });
    }

    private static Order read(ResultSet row) throws SQLException {
        return new Order(row.getString("item"), row.getInt("quantity"), Jdbc.read(row, "email", String.class));
    }
}
// --8<-- [end:service]
