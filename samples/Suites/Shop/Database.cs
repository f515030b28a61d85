using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;

namespace Shop;

/// <summary>One test's SQLite database.</summary>
public sealed class Database
{
    public string File { get; } = Path.GetTempFileName();

    /// <summary>Runs SQL in which <c>$value</c> stands for the value, and gives the first column.</summary>
    public IReadOnlyList<string> Query(string sql, string? value = null)
    {
        using var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = File, Pooling = false }.ToString()
        );
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddWithValue("$value", value ?? "");
        using var rows = command.ExecuteReader();
        var column = new List<string>();
        while (rows.Read())
        {
            column.Add(rows.GetString(0));
        }

        return column;
    }
}

public static class TestDatabases
{
    private static readonly ConditionalWeakTable<RunningTest, Database> ByTest = [];

    public static Database Database(this RunningTest test) => ByTest.GetOrCreateValue(test);
}
