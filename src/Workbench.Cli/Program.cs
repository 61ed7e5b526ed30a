using System.Globalization;
using Workbench.Cli;
using Workbench.Engine.Workers;

// A worker needs no host, and starts much faster without one.
return args is [Services.WorkerArgument, var megabytes]
    ? WorkerMain.Run(int.Parse(megabytes, CultureInfo.InvariantCulture))
    : Application.Run(args);
