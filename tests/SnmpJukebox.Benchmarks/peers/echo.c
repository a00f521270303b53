/* The floor: sends each UDP datagram back. It prints the loopback address that it was given. */
#include <arpa/inet.h>
#include <stdio.h>

int main(void)
{
    static char datagram[65536];
    struct sockaddr_in address = { .sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK) };
    struct sockaddr *peer = (struct sockaddr *)&address;
    socklen_t size = sizeof address;
    int udp = socket(AF_INET, SOCK_DGRAM, 0);
    if (bind(udp, peer, size) != 0 || getsockname(udp, peer, &size) != 0) {
        perror("echo");
        return 1;
    }

    printf("127.0.0.1:%d\n", ntohs(address.sin_port));
    fflush(stdout);
    for (ssize_t length; (length = recvfrom(udp, datagram, sizeof datagram, 0, peer, &size)) >= 0;)
        sendto(udp, datagram, length, 0, peer, size);
    return 1;
}
