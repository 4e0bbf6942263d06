package studio.apml.server.database;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * All that a release left in its database, and how to get at it through the API.
 *
 * @param postgres the major version of its embedded database
 * @param migrations Flyway's checksum of each, by version
 * @param tables the rows of each
 */
record StoredDatabase(
        String postgres, Map<String, Integer> migrations, Map<String, String> keys, Map<String, JsonNode> tables) {

    static StoredDatabase read(JdbcClient sql, Map<String, String> keys) {
        Map<String, JsonNode> tables = new LinkedHashMap<>();
        List<String> names = sql.sql("""
                select tablename from pg_tables
                where schemaname = 'public' and tablename <> 'flyway_schema_history' order by 1
                """).query(String.class).list();
        for (String table : names) {
            String rows = sql.sql("select coalesce(json_agg(t), '[]') from " + table + " t")
                    .query(String.class)
                    .single();
            tables.put(table, JsonMapper.shared().readTree(rows));
        }
        return new StoredDatabase(PostgresBinaries.MAJOR, migrations(sql), keys, tables);
    }

    static Map<String, Integer> migrations(JdbcClient sql) {
        Map<String, Integer> checksums = new LinkedHashMap<>();
        sql.sql("select version, checksum from flyway_schema_history order by installed_rank")
                .query(row -> {
                    checksums.put(row.getString(1), row.getInt(2));
                });
        return checksums;
    }

    String lastMigration() {
        return List.copyOf(migrations.keySet()).get(migrations.size() - 1);
    }

    /** Fills the empty tables of that release. It needs one connection throughout. */
    void write(JdbcClient sql) {
        // Rows may then come in any order of tables.
        sql.sql("set session_replication_role = replica").update();
        tables.forEach((table, rows) -> sql.sql(
                        "insert into %1$s overriding system value select * from json_populate_recordset(null::%1$s, ?::json)"
                                .formatted(table))
                .param(rows.toString())
                .update());
        sql.sql("select setval(oid, 10000) from pg_class where relkind = 'S'")
                .query()
                .listOfRows();
    }
}
