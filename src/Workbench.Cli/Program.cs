using System.Globalization;
using Workbench.Cli;
using Workbench.Engine.Workers;

// No output may depend on the locale, not even a plugin's.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

// A worker needs no host, and starts much faster without one.
return args is [Services.WorkerArgument, var megabytes]
    ? WorkerMain.Run(int.Parse(megabytes, CultureInfo.InvariantCulture))
    : Application.Run(args);
