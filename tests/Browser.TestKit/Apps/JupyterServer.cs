namespace TestKit.Apps;

/// <summary>JupyterLab with its collaboration extension.</summary>
public class JupyterServer : AppServer
{
    public const string Token = "story";

    protected override string ReadyPath => "/api";

    private string Files => Directory.CreateDirectory(Path.Combine(Folder, "files")).FullName;

    /// <summary>Writes a notebook with three empty cells, and gives its name.</summary>
    public string NewNotebook()
    {
        var name = $"{Guid.NewGuid():N}.ipynb";
        var cells = Enumerable
            .Range(0, 3)
            .Select(index =>
                $$"""{"id":"c{{index}}","cell_type":"code","source":"","metadata":{},"outputs":[],"execution_count":null}"""
            );
        File.WriteAllText(
            Path.Combine(Files, name),
            $$"""
            {
              "nbformat": 4, "nbformat_minor": 5, "cells": [{{string.Join(',', cells)}}],
              "metadata": { "kernelspec": { "name": "python3", "display_name": "Python 3", "language": "python" } }
            }
            """
        );
        return name;
    }

    protected override string[] Prepare() =>
        [
            "env",
            "-C",
            Folder,
            $"PATH={Installed("jupyter/bin")}:{Environment.GetEnvironmentVariable("PATH")}",
            $"JUPYTER_CONFIG_DIR={Folder}/config",
            $"JUPYTER_DATA_DIR={Folder}/data",
            $"JUPYTER_RUNTIME_DIR={Folder}/runtime",
            $"IPYTHONDIR={Folder}/ipython",
            Installed("jupyter/bin/jupyter-lab"),
            "--allow-root",
            "--no-browser",
            "--ip=127.0.0.1",
            $"--port={Port}",
            "--ServerApp.port_retries=0",
            $"--ServerApp.root_dir={Files}",
            $"--IdentityProvider.token={Token}",
            "--ServerApp.terminals_enabled=False",
            // These three keep it off the network.
            "--LabApp.news_url=None",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        ];
}
