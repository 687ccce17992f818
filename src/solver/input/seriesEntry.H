// SPDX-License-Identifier: GPL-3.0-or-later
//
// An entry that names a file of times and values, alone or with how to read it:
//
//     discharge "constant/hydrograph.csv";
//     discharge { file "gauge.csv"; column Flow; start "2024-01-05 08:00"; }

#ifndef swm_seriesEntry_H
#define swm_seriesEntry_H

#include "cases/entries/entries.H"
#include "files/series/units.H"

namespace Foam
{

//- What the entries discharge, level and rate are, wherever they stand
swm::quantity quantityOf(const word& key);

bool namesSeriesFile(const entries& in, const word& key);

struct seriesFromFile
{
    //- As the user knows it
    std::string path;

    //- In seconds and SI units
    std::vector<std::pair<double, double>> rows;
};

//- Tells how it was read. Refuses gaps within the run, unless they may be bridged.
seriesFromFile readSeriesFile(const entries& in, const word& key);

} // namespace Foam

#endif
