// SPDX-License-Identifier: GPL-3.0-or-later
//
// A case with flood maps that writes ten times, and spends most of its run on
// that.

#ifndef swm_longCase_H
#define swm_longCase_H

#include "cases/shallowCase.H"

namespace swm::test
{

class longCase : public shallowCase
{
public:
    longCase() : shallowCase(rectangle({4, 3}, 40, 30), channel)
    {
        stir();
        control("writeInterval", "0.1");
        addFunction("m", "type floodMaps;");
    }

    std::vector<double> result() const
    {
        std::vector<double> all = state();
        const std::vector<double> map = scalars("1/maxDepth");
        all.insert(all.end(), map.begin(), map.end());
        return all;
    }
};

inline std::vector<double> unbrokenResult()
{
    longCase c;
    c.solve();
    return c.result();
}

} // namespace swm::test

#endif
