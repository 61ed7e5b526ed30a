namespace Workbench.Exchange.Import;

/// <summary>Logs with a .info file for an index: COCO's, and those of IOHprofiler's older versions.</summary>
internal static class InfoFormat
{
    public static bool TryRead(ImportFile file, RunCollector collector)
    {
        if (InfoFile.Read(file.Path, collector) is not { } records)
            return false;
        foreach (var record in records)
        {
            if (!collector.IsNew(record.DataFile))
                continue;
            if (LegacyIohLog.Recognises(record))
                LegacyIohLog.Read(record, collector);
            else
                CocoLog.Read(record, collector);
        }
        var isIoh = records.Any(LegacyIohLog.Recognises);
        collector.Understood(file.Path, isIoh ? "a log of IOHprofiler before 0.3.3" : "a log of COCO");
        return true;
    }
}
