// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/entries/refuse.H"
#include "OSspecific.H"

#include <iostream>
#include <thread>

std::string Foam::fullText(const vector& place)
{
    // Not the round-off beside the greatest component
    const scalar noise = 1e-13 * cmptMax(cmptMag(place));

    OStringStream os;
    os.precision(12);
    os << cmptMultiply(
              place,
              vector(
                  mag(place.x()) > noise,
                  mag(place.y()) > noise,
                  mag(place.z()) > noise))
            + vector::zero;
    return os.str();
}


std::string Foam::alternatives(const wordList& words)
{
    std::string list;
    forAll(words, i)
    {
        list += (i == 0 ? "" : i + 1 < words.size() ? ", " : " or ") + words[i];
    }
    return list;
}


std::string Foam::casePath(const std::string& path)
{
    const std::string folder = getEnv("FOAM_CASE") + '/';
    const bool inside = folder.size() > 1 && path.rfind(folder, 0) == 0;
    return inside ? path.substr(folder.size()) : path;
}


std::string Foam::casePath(const IOobject& io)
{
    return casePath(io.time().path() / io.instance() / io.local() / io.name());
}


void Foam::refuseWith(const std::string& where, const std::string& why)
{
    // MPICH drops what it has not yet passed on when a rank aborts
    if (Pstream::parRun())
    {
        std::cerr << text(
            '[', Pstream::myProcNo(), "] ", where, ": ", why, '\n');
        std::this_thread::sleep_for(std::chrono::milliseconds(300));
    }

    FatalIOError("swmFoam", __FILE__, __LINE__, string(where))
        << where.c_str() << ": " << why.c_str() << exit(FatalIOError);
    std::exit(1);
}


void Foam::stop(const std::string& message)
{
    std::cerr << '\n' << message << "\n\n";
    if (Pstream::parRun())
    {
        Pstream::exit(1);
    }
    std::exit(1);
}
