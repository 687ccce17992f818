// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparedCase.H"
#include "waterColumns/vofLiquid.H"

#include <fstream>
#include <utility>

namespace
{

//- A log may hold several runs, one after another. NaN if it is no solver's.
double cpuTimeIn(const std::filesystem::path& log)
{
    double earlier = 0;
    double latest = NAN;
    int nRanks = 1;
    bool isSolver = false;

    std::ifstream file(log);
    for (std::string line; std::getline(file, line);)
    {
        double seconds = 0;
        if (std::sscanf(line.c_str(), "nProcs : %d", &nRanks) == 1
            && !std::isnan(latest))
        {
            earlier += std::exchange(latest, 0);
        }
        else if (
            std::sscanf(line.c_str(), "ExecutionTime = %lf", &seconds) == 1)
        {
            latest = seconds * nRanks;
        }
        isSolver = isSolver || line.rfind("Courant Number", 0) == 0;
    }
    return isSolver && latest > 0 ? earlier + latest : NAN;
}

} // namespace


Foam::comparedCase::comparedCase(
    const std::string& folder, const std::string& bed) :
    storedCase(folder)
{
    within(
        [&]
        {
            dictionary options;
            if (waterColumns::isShallow(mesh()))
            {
                times_ = timesWith("h");
                const dictionary properties = read("constant/swmProperties");
                const auto n =
                    compat::getOrDefault<label>(properties, "nMoments", 0);
                description_ = text(
                    entries(properties).read<word>("model", "MHSWME"),
                    n > 0 ? text(" N=", n) : "",
                    compat::getOrDefault<word>(properties, "pressure", "")
                            == "nonHydrostatic"
                        ? ", non-hydrostatic"
                        : "");
            }
            else
            {
                const vofLiquid liquid(*this);
                times_ = timesWith(liquid.alphaName());
                options = liquid.columnEntries(bed);
                options.name() = "-bed";
                description_ = "VOF";
            }

            setTime(times_.back());
            columns_ = waterColumns::New(mesh(), entries(options));
            description_ += text(", ", mesh().nCells(), " cells");
        });
}


std::vector<Foam::instant>::const_iterator Foam::comparedCase::find(
    const scalar time) const
{
    return std::find_if(
        times_.begin(),
        times_.end(),
        [time](const instant& t) { return isSameTime(t.value(), time); });
}


void Foam::comparedCase::goTo(const scalar time)
{
    within(
        [&]
        {
            setTime(*find(time));
            columns_->update();
        });
}


Foam::scalar Foam::comparedCase::runTime() const
{
    scalar longest = NAN;
    for (const std::filesystem::path& file :
         std::filesystem::directory_iterator(folder()))
    {
        if (file.filename().string().rfind("log", 0) == 0
            || file.extension() == ".log")
        {
            longest = std::fmax(longest, cpuTimeIn(file));
        }
    }
    return longest;
}
